// Preloaded into a build, to print the most memory that its process ever held, in kilobytes.
import process from "node:process";

/** On Linux, `maxRSS` starts from the parent's. */
function peakKilobytes(): number {
  if (Deno.build.os !== "linux") return process.resourceUsage().maxRSS;
  return Number(Deno.readTextFileSync("/proc/self/status").match(/VmHWM:\s*(\d+)/)![1]);
}

addEventListener("unload", () => console.log(String(peakKilobytes())));
