# Written by `planchette snapshot --update`.
version: 1
routes: v1-0e8b216f8a30036af6cb0ececdbddc31
members: [visitor, paid]
select: [nav]
pages:
  /:
    status: 200
    contexts: home index
    template: index
    body: home-template
    posts:
      - no-image post
      - no-image post tag-news
    select nav: top
    paid:
      body: home-template paid
  /about/:
    status: 200
    contexts: page
    template: page
    body: narrow page-about page-template
    posts: no-image post
    select nav: top
    paid:
      body: narrow page-about page-template paid
  /author/ann/:
    status: 200
    contexts: author
    template: index
    body: author-ann author-template
    posts:
      - no-image post
      - no-image post tag-news
    select nav: top
    paid:
      body: author-ann author-template paid
  /one/:
    status: 200
    contexts: post
    template: post
    body: narrow post-template tag-news
    posts: no-image post tag-news
    select nav: top
    paid:
      body: narrow paid post-template tag-news
  /tag/news/:
    status: 200
    contexts: tag
    template: index
    body: tag-news tag-template
    posts: no-image post tag-news
    select nav: top
    paid:
      body: paid tag-news tag-template
  /two/:
    status: 200
    contexts: post
    template: post
    body: narrow post-template
    posts: no-image post
    select nav: top
    paid:
      body: narrow paid post-template
  404:
    status: 404
