// build/assets.js makes this module from src/browser, for the build and for the tests.
export declare const script: string;
export declare const style: string;
