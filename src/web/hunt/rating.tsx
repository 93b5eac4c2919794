export const BEST_RATING = 3;

export function Rating({ value }: { value: number }) {
  return (
    <span class="rating" role="img" aria-label={value ? `Rated ${value} of ${BEST_RATING}` : "Not won yet"}>
      {Array.from({ length: BEST_RATING }, (_, i) => (
        <i key={i} class={i < value ? "earned" : ""} />
      ))}
    </span>
  );
}
