/** Why the command cannot run, as one sentence that names the cause and the next step. */
export class Refusal extends Error {}
