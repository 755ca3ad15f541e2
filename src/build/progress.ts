/** Called as each step of a build advances. */
export type Progress = (step: string, done: number, total: number) => void;
