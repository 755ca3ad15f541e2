(() => {
  const SPEEDS = [1, 1.25, 1.75, 2, 0.75];
  const clock = (seconds) =>
    `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;

  function setSlider(slider, value) {
    slider.value = value;
    slider.style.setProperty('--kg-filled', `${(100 * slider.value) / slider.max}%`);
  }

  // The controls only command the media element, and are drawn from its events. So they stay
  // true when something else, such as a media key, drives it.
  function wire(card, media) {
    // A theme may have taken a control out.
    const part = (name) =>
      card.querySelector(`.kg-CARD-${name}`) ?? document.createElement('input');
    const [seek, volume, speed] = ['seek-slider', 'volume-slider', 'playback-rate'].map(part);

    function showOneOf(shown, hidden) {
      const hadFocus = document.activeElement === part(hidden);
      part(shown).classList.remove('kg-CARD-hide');
      part(hidden).classList.add('kg-CARD-hide');
      if (hadFocus) part(shown).focus();
    }

    function draw() {
      if (media.paused) showOneOf('play-icon', 'pause-icon');
      else showOneOf('pause-icon', 'play-icon');
      if (media.muted) showOneOf('mute-icon', 'unmute-icon');
      else showOneOf('unmute-icon', 'mute-icon');
      if (Number.isFinite(media.duration)) {
        part('duration').textContent = clock(media.duration);
        seek.max = Math.max(1, Math.floor(media.duration));
      }
      part('current-time').textContent = clock(media.currentTime);
      speed.textContent = `${Math.floor(media.playbackRate * 10) / 10}\u00d7`;
      setSlider(seek, Math.floor(media.currentTime));
      setSlider(volume, media.volume * 100);
    }

    const clicks = {
      'play-icon': () => media.play(),
      'pause-icon': () => media.pause(),
      'unmute-icon': () => (media.muted = true),
      'mute-icon': () => (media.muted = false),
      'playback-rate': () =>
        (media.playbackRate = SPEEDS[(SPEEDS.indexOf(media.playbackRate) + 1) % SPEEDS.length]),
    };
    for (const [name, action] of Object.entries(clicks))
      part(name).addEventListener('click', action);
    seek.addEventListener('input', () => (media.currentTime = Number(seek.value)));
    volume.addEventListener('input', () => (media.volume = volume.value / 100));
    seek.setAttribute('aria-label', 'Position');
    volume.setAttribute('aria-label', 'Volume');

    for (const event of [
      'durationchange',
      'play',
      'pause',
      'seeking',
      'timeupdate',
      'ratechange',
      'volumechange',
    ]) {
      media.addEventListener(event, draw);
    }
    draw();
  }

  for (const card of document.querySelectorAll('.kg-CARD-card')) {
    const media = card.querySelector('CARD');
    if (media) wire(card, media);
  }
})();
