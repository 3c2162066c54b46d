declare function post<Reply, Body = unknown>(url: string, body: Body): { reply: Reply; sent: Body };

const { sent } = post<string>('/users', { name: 'Ada' }); // origin: post
export const name = sent.name;
