export const JOBS = [];
