/** WebAssembly compiled from a folder named `assembly`. The build writes its bytes to `compiled.ts` beside that folder. */
export type Kernel<Functions> = Functions & {
  /** The instance's memory, grown to this many bytes at least. Growing detaches every earlier view of it. */
  reserve(bytes: number): ArrayBuffer;
};

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

// TypeScript has these only among the types of the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: { memory: Memory } };
};

const PAGE_BYTES = 65536;

/**
 * A maker of instances, each with a memory of its own, which never shrinks and is freed with the instance.
 * It gives `undefined` where WebAssembly is absent or forbidden, and the caller then takes its scalar route.
 */
export function kernelFrom<Functions>(base64: string): () => Kernel<Functions> | undefined {
  let compiled: object | null | undefined;
  return () => {
    if (compiled === undefined) compiled = compile(base64);
    if (compiled === null) return undefined;
    const { memory, ...functions } = new WebAssembly.Instance(compiled).exports;
    const reserve = (bytes: number): ArrayBuffer => {
      const missing = bytes - memory.buffer.byteLength;
      if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
      return memory.buffer;
    };
    return { ...(functions as Functions), reserve };
  };
}

function compile(base64: string): object | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
  } catch {
    return null;
  }
}
