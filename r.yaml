routes:
  /x/: {template: index, data: tag.news}
  /y/: {template: index, data: post.a}
  /z/: {template: index, data: author.ada}
  /private/: {template: index, data: post.c}
  /tag/: {controller: channel, filter: "tag:odd", data: tag.odd, limit: 1}
  /author/: {controller: channel, data: {writer: {resource: authors, type: read, slug: bo}, post: post.b}}
  /pagepost/: index
  /ch/: {controller: channel, limit: 2}
collections:
  /: {permalink: "/{year}/{primary_tag}-{slug}/", filter: "featured:true", data: tag.all}
  /post/: {permalink: "/p/{id}/{slug}/{nope}/", limit: 2}
taxonomies:
  tag: /t/{slug}/
  author: /t/u/{slug}/
