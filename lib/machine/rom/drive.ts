import { type DiskFile, type DiskSize, diskSpace, readDisk, RECORD_SIZE, UNUSED, writeDisk } from "../../media/disk.ts";

export interface DriveState {
  files: ReadonlyMap<string, Uint8Array>;
  writeProtected: boolean;
  motorOn: boolean;
}

/** The disk, held as files so that a snapshot costs only the ones that changed. */
export class Drive implements DriveState {
  readonly size: DiskSize;
  /** By upper-case name, in whole records. Snapshots share the map and the bytes: use `setFile` to change them. */
  files: ReadonlyMap<string, Uint8Array>;
  writeProtected = false;
  motorOn = false;
  /** How many read calls each file has had. It is a measurement, which `restore` leaves alone. */
  readonly reads = new Map<string, number>();
  /** Called when the game closes a file that it wrote. */
  onSave: ((name: string, bytes: Uint8Array) => void) | undefined = undefined;

  constructor(image: Uint8Array) {
    const { size, files } = readDisk(image);
    this.size = size;
    this.files = new Map(files.map(({ name, bytes }) => [name, bytes]));
  }

  file(name: string): Uint8Array | undefined {
    return this.files.get(name.toUpperCase());
  }

  /** With no bytes, erases the file. */
  setFile(name: string, bytes: Uint8Array | undefined): void {
    const files = new Map(this.files);
    if (bytes) files.set(name.toUpperCase(), padToRecords(bytes));
    else files.delete(name.toUpperCase());
    this.files = files;
  }

  /** The DSK file as it is now. */
  image(): Uint8Array {
    return writeDisk(this.list(), this.size);
  }

  /** What would run out if these files replaced any of the same names. */
  shortage(changed: DiskFile[]): "blocks" | "entries" | undefined {
    const others = this.list().filter((file) => !changed.some(({ name }) => name === file.name));
    const { capacity, used, entries, maxEntries } = diskSpace([...others, ...changed], this.size);
    return entries > maxEntries ? "entries" : used > capacity ? "blocks" : undefined;
  }

  private list(): DiskFile[] {
    return [...this.files].map(([name, bytes]) => ({ name, bytes }));
  }
}

export function padToRecords(bytes: Uint8Array, length = bytes.length): Uint8Array {
  const padded = new Uint8Array(Math.ceil(length / RECORD_SIZE) * RECORD_SIZE).fill(UNUSED);
  padded.set(bytes);
  return padded;
}
