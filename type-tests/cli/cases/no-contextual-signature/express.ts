import express from 'express';

express().use('/admin', [(request, response, next) => next()]); // origin: use
