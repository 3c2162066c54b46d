import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export const slice = createSlice({ // origin: createSlice
  name: 'todos',
  initialState: { titles: [], error: null },
  reducers: {
    add(state, action: PayloadAction<string>) {
      state.titles.push(action.payload);
    },
    fail(state, action: PayloadAction<Error>) {
      state.error = action.payload;
    },
  },
});
