export interface ReadOptions {
  /** Whether a PDF without any table is refused. By default it is. */
  needsTable?: boolean;
  /** Called after each page of a PDF. */
  onProgress?: (page: number, pages: number) => void;
  /** Called for each kind of thing that the file may have lost. */
  onWarning?: (message: string) => void;
}
