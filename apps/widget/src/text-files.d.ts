/** The build inlines these as text. */
declare module '*.csv' {
  const text: string;
  export default text;
}

declare module '*.css' {
  const text: string;
  export default text;
}
