// Sibling packages resolve to their sources, so that a package's tests need no build.
const conditions = ["@vplan/source"];

export default {
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    // Only a guard against hangs: tests never assert on time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    pool: "threads",
    isolate: false,
    // Turbo already runs several packages at once.
    maxWorkers: 1,
  },
};
