// Runs before the first paint, so that a chosen theme never flashes the other one.
try {
  const theme = JSON.parse(localStorage.getItem('sparring.theme'));
  if (theme) document.documentElement.dataset.theme = theme;
} catch {
  // Storage is switched off, so the system's theme applies.
}
