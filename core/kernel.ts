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
 * It gives `undefined` where WebAssembly is absent or forbidden, or where a limit on virtual memory leaves no room for
 * the gigabytes of addresses that an instance reserves. The caller then takes its scalar route.
 */
export function kernelFrom<Functions>(base64: string): () => Kernel<Functions> | undefined {
  let compiled: object | undefined;
  let isAvailable = true;
  return () => {
    if (!isAvailable) return undefined;
    try {
      compiled ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));
      const { memory, ...functions } = new WebAssembly.Instance(compiled).exports;
      return { ...(functions as Functions), reserve: (bytes) => grown(memory, bytes) };
    } catch {
      isAvailable = false;
      return undefined;
    }
  };
}

function grown(memory: Memory, bytes: number): ArrayBuffer {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
  return memory.buffer;
}
