const field = document.querySelector('#email'); // origin: querySelector (no fix)
export const email = field?.value;
