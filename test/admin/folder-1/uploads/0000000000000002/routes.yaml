collections:
  /blog/:
    permalink: /blog/{slug}/
