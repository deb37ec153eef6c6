export function Chips({ labels }: { labels: string[] }) {
  return (
    <span class="chips">
      {labels.map((label) => (
        <code class={label.startsWith('"') ? "literal" : ""}>{label}</code>
      ))}
    </span>
  );
}
