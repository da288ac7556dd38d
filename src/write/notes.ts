/** The value of an item such as `Gloss=book` in the MISC column. */
export const miscValue = (misc: string, key: string): string | undefined =>
  misc
    .split('|')
    .find((item) => item.startsWith(`${key}=`))
    ?.slice(key.length + 1);
