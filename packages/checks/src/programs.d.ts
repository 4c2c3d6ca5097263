/** What `pack` makes of each of `SOURCES`. The build writes this module. */
export declare const PROGRAMS: Record<string, string>;
