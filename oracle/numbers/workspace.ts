import type { Kernel } from "../../core/kernel.js";
import { type Functions, newKernel } from "./compiled.js";

type Entries = Float64Array | Int32Array;

const ENTRY_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** The kernels of the exact routes, and their memory. Each piece of work begins afresh, and copies its results out. */
export class Workspace {
  readonly kernel: Kernel<Functions>;
  private memory: ArrayBuffer;
  private used = 0;
  private resident: { readonly arrays: readonly Entries[]; addresses: number[]; end: number } | undefined;
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder();

  constructor(kernel: Kernel<Functions>) {
    this.kernel = kernel;
    this.memory = kernel.reserve(0);
  }

  begin(): void {
    this.used = 0;
    this.resident = undefined;
  }

  /** Begins with arrays that never change, and returns their addresses. They stay in place from one prime to the next. */
  beginWith(arrays: readonly Entries[]): number[] {
    if (this.resident?.arrays !== arrays) {
      this.begin();
      this.resident = { arrays, addresses: arrays.map((array) => this.place(array)), end: this.used };
    }
    this.used = this.resident.end;
    return this.resident.addresses;
  }

  /** The address of room for this many doubles. Every earlier view may be detached. */
  allocate(count: number): number {
    const address = this.used;
    this.used += Math.ceil(count) * ENTRY_BYTES;
    if (this.used > this.memory.byteLength) this.memory = this.kernel.reserve(this.used);
    return address;
  }

  /** The address of a copy. */
  place(array: Entries): number {
    const address = this.allocate(array.byteLength / ENTRY_BYTES);
    this.bytes(address, array.byteLength).set(
      new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
    );
    return address;
  }

  allocateText(length: number): number {
    return this.allocate(length / ENTRY_BYTES);
  }

  placeText(text: string): number {
    const address = this.allocateText(text.length);
    this.encoder.encodeInto(text, this.bytes(address, text.length));
    return address;
  }

  doubles(address: number, count: number): Float64Array {
    return new Float64Array(this.memory, address, count);
  }

  integers(address: number, count: number): Int32Array {
    return new Int32Array(this.memory, address, count);
  }

  text(address: number, length: number): string {
    return this.decoder.decode(this.bytes(address, length));
  }

  private bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.memory, address, length);
  }
}

let shared: Workspace | undefined;

/** Undefined where WebAssembly is forbidden. */
export function workspace(): Workspace | undefined {
  if (shared) return shared;
  const kernel = newKernel();
  shared = kernel && new Workspace(kernel);
  return shared;
}
