(() => {
  for (const frame of document.querySelectorAll('.kg-video-container')) {
    const video = frame.querySelector('video');
    if (!video) continue;
    const fade = (name, faded) =>
      frame.querySelector(`.kg-video-${name}`)?.classList.toggle('kg-video-hide-animated', faded);

    function draw() {
      // A looping video stands in for a GIF, and shows no button.
      const isRunning = !video.paused || video.loop;
      fade('overlay', isRunning);
      fade('large-play-icon', isRunning);
      fade('player-container', isRunning && !frame.matches(':hover'));
    }

    frame.addEventListener('click', ({ target }) => {
      if (target.closest('.kg-video-player')) return;
      if (video.paused) video.play();
      else video.pause();
    });
    for (const event of ['mouseenter', 'mouseleave']) frame.addEventListener(event, draw);
    for (const event of ['play', 'pause']) video.addEventListener(event, draw);
    draw();

    // Older posts leave the shape to a spacer image on another host.
    const [width, height] = ['width', 'height'].map((side) => video.getAttribute(side));
    if (width > 0 && height > 0) video.style.aspectRatio ||= `${width} / ${height}`;
  }
})();
