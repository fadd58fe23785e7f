export const LAYOUTS = ["plain", "eskd"] as const;
export type Layout = (typeof LAYOUTS)[number];

export const UNIT_SYSTEMS = ["si", "kgf"] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

/** The language and the gate are not among them: a report has those with which its design was checked. */
export interface ReportOptions {
  readonly layout?: Layout;
  readonly units?: UnitSystem;
  /** A folder with a company's logo, CSS and partials. */
  readonly templates?: string;
  /** The date in the title block, as YYYY-MM-DD; the day of the check if absent. */
  readonly date?: string;
}

export interface BrowserOptions {
  /** The path of Chrome, Chromium or Edge. */
  readonly browser?: string;
  readonly sandbox?: boolean;
  /** In seconds, for starting the browser and for each PDF. */
  readonly timeout?: number;
}

export const DEFAULT_TIMEOUT = 120;

/** A misspelt field is an error rather than a blank; indentation would change what a user wrote. */
export const COMPILE_OPTIONS = { strict: true, preventIndent: true };
