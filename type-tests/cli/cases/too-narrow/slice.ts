import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export const slice = createSlice({ // origin: createSlice
  name: 'todos',
  initialState: { items: [] },
  reducers: {
    add(state, action: PayloadAction<string>) {
      state.items.push(action.payload);
    },
  },
});
