export interface Progress {
  label: string;
  /** From 0 to 1; left out when it is not known. */
  share?: number;
}

export type ReportProgress = (progress: Progress) => void;
