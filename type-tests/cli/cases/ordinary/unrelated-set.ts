const seen = new Set();
declare function shout(text: string): void;
shout(seen.size);
shout(seen);
seen.ad('one');
