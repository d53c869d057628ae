import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { InputError } from "../diagnostics/mod.ts";
import { basicFile, diskSpace, lengthInHeader, readDisk, writeDisk } from "./disk.ts";

const file = (name: string, length: number) => ({ name, bytes: new Uint8Array(length).map((_, at) => at + (at >> 8)) });
const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const DIRECTORY_180K = 0x100 + 0x1300 + 0x100;

Deno.test("files come back as written, padded to whole records", () => {
  const lengths = fc.array(fc.oneof(fc.nat(34_000), fc.constantFrom(0, 1024, 16_384, 16_385)), { maxLength: 5 });
  const property = fc.property(lengths, fc.constantFrom("180k" as const, "720k" as const), (lengths, size) => {
    const files = lengths.map((length, index) => file(`F${index}.BIN`, length));
    const disk = readDisk(writeDisk(files, size));
    assertEquals(disk.size, size);
    assertEquals(disk.files.map(({ name }) => name), files.map(({ name }) => name));
    disk.files.forEach(({ bytes }, index) => {
      assertEquals(bytes.length, Math.ceil(lengths[index]! / 128) * 128);
      assertEquals(files[index]!.bytes.findIndex((byte, at) => byte !== bytes[at]), -1);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

Deno.test("a 180K image has the documented headers and directory", () => {
  const image = writeDisk([file("a.b", 16_385)], "180k");
  assertEquals(image.length, 0x100 + 40 * 0x1300);
  assertEquals(text(image.subarray(0, 34)), "MV - CPCEMU Disk-File\r\nDisk-Info\r\n");
  assertEquals([...image.subarray(0x1410, 0x1420)], [1, 0, 1, 2, 2, 9, 0x52, 0xe5, 1, 0, 1, 2, 0, 0, 0, 0]);
  const second = image.subarray(DIRECTORY_180K + 32, DIRECTORY_180K + 65);
  assertEquals(text(second.subarray(0, 12)), "\0A       B  ");
  assertEquals([...second.subarray(12, 18), second[32]], [1, 0, 0, 1, 18, 0, 0xe5]);
});

Deno.test("a disk can be filled to its last byte, and no further", () => {
  for (const [size, kilobytes] of [["180k", 173], ["720k", 702]] as const) {
    const whole = file("ALL", kilobytes * 1024);
    const { bytes } = readDisk(writeDisk([whole], size)).files[0]!;
    assertEquals(whole.bytes.findIndex((byte, at) => byte !== bytes[at]), -1);
    assertThrows(() => writeDisk([whole, file("MORE", 1)], size), InputError, "too large");
  }
});

Deno.test("space is counted in blocks and entries", () => {
  const files = [file("A", 1), file("B", 0), file("C", 16_385)];
  assertEquals(diskSpace(files, "180k"), { capacity: 177_152, used: 18_432, entries: 4, maxEntries: 64 });
  assertEquals(diskSpace(files, "720k"), { capacity: 718_848, used: 20_480, entries: 4, maxEntries: 256 });
});

Deno.test("bad names, a full directory and damaged images are refused", () => {
  assertThrows(() => writeDisk([file("NINELETTE", 1)], "180k"), InputError, "cannot hold");
  assertThrows(() => writeDisk([file("a", 1), file("A", 1)], "180k"), InputError, "two files");
  const many = Array.from({ length: 65 }, (_, index) => file(`F${index}`, 1));
  assertThrows(() => writeDisk(many, "180k"), InputError, "65 directory entries");
  const image = writeDisk([file("A", 1)], "180k");
  assertThrows(() => readDisk(image.subarray(0, 5000)), InputError, "not a whole");
  image[DIRECTORY_180K + 16] = 200;
  assertThrows(() => readDisk(image), InputError, "damaged at 'A'");
});

Deno.test("a BASIC file's header gives its lengths and first line", () => {
  const bytes = basicFile(new Uint8Array(300), 10);
  assertEquals([...bytes.subarray(8, 22)], [0x1a, 1, 0, 0xac, 1, 0, 0, 0, 0x2c, 1, 10, 0, 0x2c, 1]);
  assertEquals(lengthInHeader(bytes), 428);
  bytes[30] = 1;
  assertEquals(lengthInHeader(bytes), undefined);
});
