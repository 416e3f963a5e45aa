export default { files: ['test/package/*.test.js'], timeout: '20m', workerThreads: false, concurrency: 1 };
