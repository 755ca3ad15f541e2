(() => {
  for (const card of document.querySelectorAll('.kg-toggle-card')) {
    const heading = card.querySelector('.kg-toggle-heading');
    const button = heading?.querySelector('button');
    const isOpen = () => card.dataset.kgToggleState !== 'close';
    const announce = () => button?.setAttribute('aria-expanded', isOpen());

    // The button's click, from a pointer or the keyboard, bubbles to the heading.
    heading?.addEventListener('click', () => {
      card.dataset.kgToggleState = isOpen() ? 'close' : 'open';
      announce();
    });
    announce();
  }
})();
