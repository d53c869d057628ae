export { basicLoader } from "./basic.ts";
export { basicFile, type DiskFile, diskSpace, readDisk, writeDisk } from "./disk.ts";
export { writeTape } from "./tape.ts";
