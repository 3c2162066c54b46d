import { createAsyncThunk } from '@reduxjs/toolkit';

const load = createAsyncThunk('user/load', async (id) => `user ${id}`); // origin: createAsyncThunk
export const action = load('7');
