export function search(query) {
  return fetch('/search?q=' + encodeURI(query));
}

export function profileUrl(name) {
  const url = new URL('https://example.com/profile');
  url.searchParams.set('name', encodeURIComponent(name));
  return url;
}
