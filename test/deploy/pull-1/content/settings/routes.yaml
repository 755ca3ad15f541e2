collections:
  /:
    permalink: /old/{slug}/
