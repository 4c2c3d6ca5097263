/** The text of each check's `.rml` files, by file name. The build writes this module, so that a bundle has them too. */
export declare const SOURCES: Record<string, string>;
