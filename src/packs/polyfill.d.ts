// The data compiler writes this module into dist/packs. It registers the data that the polyfills bring into a bundle.
export {};
