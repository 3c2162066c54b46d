import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers } from '../harness/compilers.js';
import { askFirst } from './ask.js';

const completions: Record<string, string[]> = {
  'createComponent({ getDataDefinition: () => ({ § }), create: () => 1 })': ['cart', 'user'],
  'createComponent({ getDataDefinition: () => ({ user: null, § }), create: () => 1 })': ['cart'],
  'createComponent({ getDataDefinition: () => ({ user: null }), create: (data) => data.§ })': ['user'],
  'createComponent({ create: (data) => data.§, getDataDefinition: () => ({ cart: null }) })': ['cart'],
  'widget({ § })': ['needs', 'render', 'update'],
  'widget({ needs: () => ({ § }), render: () => 1 })': ['cart', 'user'],
  'widget({ needs: () => ({ cart: null }), render() {}, update: (data) => data.§ })': ['cart'],
  "paint('§')": ['green', 'red'],
  'defineRoute({ § })': ['cache', 'handle', 'methods', 'path'],
  "defineRoute({ path: '/', § })": ['cache', 'handle', 'methods'],
  "defineRoute({ path: '/', cache: { § } })": ['seconds', 'shared'],
  "defineRoute({ path: '/', methods: ['§'] })": ['GET', 'POST'],
  "connect({ path: '/', § })": ['cache', 'handle', 'methods'],
  "suits(['clubs', '§'])": ['clubs', 'hearts'],
  'field({ § })': ['initial', 'show'],
  'fields({ age: { initial: 1, § } })': ['show'],
  'list([{ initial: 1, § }])': ['show'],
  'list([{ initial: 1, show: String }, { § }])': ['initial', 'show'],
};

for (const compiler of compilers) {
  for (const [code, expected] of Object.entries(completions)) {
    for (const language of ['ts', 'js']) {
      test(`${code} in .${language} on ${compiler.version}`, async () => {
        assert.deepEqual((await askFirst(compiler, language, code, 'completions')).sort(), expected);
      });
    }
  }
}
