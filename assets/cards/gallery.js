(() => {
  // With widths in proportion to their shapes, the images of a row come out equally tall.
  for (const image of document.querySelectorAll('.kg-gallery-image img')) {
    const shape = image.getAttribute('width') / image.getAttribute('height');
    image.closest('.kg-gallery-image').style.flex =
      `${Number.isFinite(shape) && shape > 0 ? shape : 1} 1 0%`;
  }
})();
