/** The settings of a newsletter that shape its emails, by Ghost's names and with its defaults. */
export const DEFAULT_DESIGN = {
  sender_name: '',
  sender_email: '',
  sender_reply_to: 'newsletter',
  header_image: '',
  show_header_icon: true,
  show_header_title: true,
  show_header_name: false,
  show_post_title_section: true,
  show_excerpt: false,
  show_feature_image: true,
  footer_content: '',
  title_font_category: 'sans_serif',
  title_font_weight: 'bold',
  title_alignment: 'center',
  body_font_category: 'sans_serif',
  background_color: 'light',
  header_background_color: 'transparent',
  post_title_color: '',
  section_title_color: '',
  divider_color: '',
  link_color: 'accent',
  link_style: 'underline',
  button_color: 'accent',
  button_style: 'fill',
  button_corners: 'rounded',
  image_corners: 'square',
};

export type NewsletterDesign = Readonly<typeof DEFAULT_DESIGN>;

export const HEX_COLOR = /^#([\da-f]{3}){1,2}$/i;
