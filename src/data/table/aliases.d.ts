// The data compiler writes this module into dist/data.
export {};
