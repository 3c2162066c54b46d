import express from 'express';

express().get('/users/:id', (request, response) => response.sendJson(request.params.id));
