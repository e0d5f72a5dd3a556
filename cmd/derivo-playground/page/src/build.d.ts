// What .ci/build-playground supplies.

/** Changes with the files, so that a browser's cache cannot mix two builds. */
declare const BUILD: string;
declare const PACKED_SIZE: number;
declare const UNPACKED_SIZE: number;

/** Go's own wasm_exec.js, which defines the class Go. */
declare module "go-runtime";
