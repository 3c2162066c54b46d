import { createAsyncThunk } from '@reduxjs/toolkit';

export const load = createAsyncThunk<string>('user/load', async (id: number) => `user ${id}`); // origin: createAsyncThunk
