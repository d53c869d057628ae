// +3DOS's open files. The error numbers, and which comes first, are those that a +3 gives.
import { FILE_HEADER_SIZE, isDiskName, lengthInHeader, sealHeader } from "../../media/disk.ts";
import { type Drive, padToRecords } from "./drive.ts";

export const DOS_ERROR = {
  writeProtected: 1,
  badName: 20,
  badParameter: 21,
  notFound: 23,
  exists: 24,
  endOfFile: 25,
  diskFull: 26,
  directoryFull: 27,
  notOpen: 29,
  denied: 30,
} as const;

/** An error number, or undefined for success. */
export type DosOutcome = number | undefined;

const ACCESS = { read: 1, write: 2, shared: 4 };
const IF_EXISTS = { fail: 0, skipHeader: 1, fromStart: 2, backUp: 3, erase: 4 };
const IF_MISSING = { fail: 0, withHeader: 1, withoutHeader: 2 };
const FILE_NUMBERS = 16;

/** Never changed, but replaced, so that snapshots can share it. What is written reaches the disk on closing. */
export interface OpenFile {
  readonly name: string;
  readonly access: number;
  readonly bytes: Uint8Array;
  readonly position: number;
  readonly hasHeader: boolean;
  readonly changed: boolean;
}

export class DosFiles {
  /** By file number. */
  open: (OpenFile | undefined)[] = new Array(FILE_NUMBERS).fill(undefined);

  constructor(private readonly drive: Drive) {}

  openFile(number: number, path: string, access: number, ifExists: number, ifMissing: number): DosOutcome {
    if (number >= FILE_NUMBERS) return DOS_ERROR.badParameter;
    if (this.open[number]) return DOS_ERROR.notOpen;
    const name = path.toUpperCase().replace(/^A:| +(?=\.)|\.? *$/g, "");
    if (!isDiskName(name)) return DOS_ERROR.badName;
    const drive = this.drive;
    drive.motorOn = true;
    if (access & ACCESS.write && drive.writeProtected) return DOS_ERROR.writeProtected;
    if (this.open.some((file) => file?.name === name && !(file.access & access & ACCESS.shared))) {
      return DOS_ERROR.denied;
    }
    const stored = drive.file(name);
    if (stored && ifExists === IF_EXISTS.fail) return DOS_ERROR.exists;
    if (stored && ifExists <= IF_EXISTS.fromStart) {
      const length = ifExists === IF_EXISTS.skipHeader ? lengthInHeader(stored) : undefined;
      const hasHeader = length !== undefined;
      const position = hasHeader ? FILE_HEADER_SIZE : 0;
      this.open[number] = { name, access, bytes: stored.subarray(0, length), position, hasHeader, changed: false };
      return undefined;
    }
    if (ifExists > IF_EXISTS.erase || ifMissing > IF_MISSING.withoutHeader) return DOS_ERROR.badParameter;
    if (!stored && ifMissing === IF_MISSING.fail) return DOS_ERROR.notFound;
    if ((access & ACCESS.write) === 0) return DOS_ERROR.denied;
    if (stored) drive.setFile(name, undefined);
    if (stored && ifExists === IF_EXISTS.backUp) drive.setFile(name.replace(/(\..*)?$/, ".BAK"), stored);
    if (ifMissing === IF_MISSING.fail) return DOS_ERROR.notFound;
    const hasHeader = ifMissing === IF_MISSING.withHeader;
    const position = hasHeader ? FILE_HEADER_SIZE : 0;
    return this.keep(number, { name, access, bytes: new Uint8Array(position), position, hasHeader, changed: true });
  }

  close(number: number): DosOutcome {
    const file = this.open[number];
    if (!file?.changed) return this.abandon(number);
    if (this.drive.writeProtected) return DOS_ERROR.writeProtected;
    const bytes = file.bytes.slice();
    if (file.hasHeader) sealHeader(bytes);
    this.drive.motorOn = true;
    this.drive.setFile(file.name, bytes);
    this.open[number] = undefined;
    this.drive.onSave?.(file.name, padToRecords(bytes));
    return undefined;
  }

  abandon(number: number): DosOutcome {
    if (!this.open[number]) return DOS_ERROR.notOpen;
    this.open[number] = undefined;
    return undefined;
  }

  seek(number: number, position: number): DosOutcome {
    const file = this.open[number];
    if (!file) return DOS_ERROR.notOpen;
    this.open[number] = { ...file, position };
    return undefined;
  }

  /** Gives fewer bytes at the end of the file, and undefined if it is not open for reading. */
  read(number: number, length: number): Uint8Array | undefined {
    const file = this.open[number];
    if (!file || (file.access & ACCESS.read) === 0) return undefined;
    const bytes = file.bytes.subarray(file.position, file.position + length);
    this.seek(number, file.position + bytes.length);
    this.drive.motorOn = true;
    this.drive.reads.set(file.name, (this.drive.reads.get(file.name) ?? 0) + 1);
    return bytes;
  }

  write(number: number, data: Uint8Array): DosOutcome {
    const file = this.open[number];
    if (!file || (file.access & ACCESS.write) === 0) return DOS_ERROR.notOpen;
    this.drive.motorOn = true;
    if (this.drive.writeProtected) return DOS_ERROR.writeProtected;
    const position = file.position + data.length;
    const length = Math.max(file.bytes.length, position);
    const bytes = padToRecords(file.bytes, length).subarray(0, length);
    bytes.set(data, file.position);
    return this.keep(number, { ...file, bytes, position, changed: true });
  }

  /** Takes a file's new contents, if the disk has room for them. */
  private keep(number: number, file: OpenFile): DosOutcome {
    const unclosed = this.open.flatMap((other, index) => other?.changed && index !== number ? [other] : []);
    const shortage = this.drive.shortage([...unclosed, file]);
    if (shortage) return shortage === "blocks" ? DOS_ERROR.diskFull : DOS_ERROR.directoryFull;
    this.open[number] = file;
    return undefined;
  }
}
