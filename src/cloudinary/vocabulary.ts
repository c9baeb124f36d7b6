/** The names that Cloudinary knows, from its transformation reference and its SDKs. */

export const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const DELIVERY_TYPES = words(`
  upload private authenticated fetch facebook twitter twitter_name gravatar youtube vimeo hulu animoto
  worldstarhiphop dailymotion instagram instagram_name multi text asset list sprite`);

export const FLAGS = words(`
  alternate animated any_format apng attachment awebp c2pa clip clip_evenodd cutter draco force_icc force_strip
  getinfo group4 hlsv3 ignore_aspect_ratio ignore_mask_channels immutable_cache keep_attribution keep_dar
  keep_iptc layer_apply lossy mono no_overflow no_stream original png8 png24 png32 preserve_transparency
  progressive rasterize region_relative relative replace_image sanitize splice streaming_attachment strip_profile
  text_disallow_overflow text_no_trim tiff8_lzw tiled truncate_ts waveform`);

/** Effects whose only option is a number. */
export const LEVEL_EFFECTS = words(`
  accelerate anti_removal auto_brightness auto_color auto_contrast blackwhite blue blur blur_faces blur_region
  brightness brightness_hsb colorize deshake fade gamma green hue loop make_transparent noise oil_paint
  opacity_threshold ordered_dither pixelate pixelate_faces pixelate_region red saturation sepia shadow sharpen
  unsharp_mask vibrance vignette`);

/** Effects with no option, or with a syntax of their own. */
export const OTHER_EFFECTS = words(`
  adv_redeye art assist_colorblind auto_enhance background_removal bgremoval boomerang camera cartoonify contrast
  cut_out displace distort dropshadow enhance extract fill_light gen_background_replace gen_recolor gen_remove
  gen_replace gen_restore gradient_fade grayscale improve light lightroom mask morphology multiply negate outline
  overlay preview progressbar recolor redeye replace_color reverse screen shear simulate_colorblind
  style_transfer swap_image theme tilt_shift tint transition trim upscale vectorize viesus_correct volume
  zoompan`);

export const FORMATS = words(`
  ai arw avif bmp bpg cr2 cr3 djvu dng eps eps3 ept fbx flif fxb gif glb gltf hdp heic heif hpx ico indd j2k jp2
  jpc jpe jpeg jpg jxl jxr miff obj pdf ply png ps psd spd svg tga tif tiff u3ma usdz wdp webp zip
  3g2 3gp avi flv m2ts m3u8 mkv mov mp4 mpd mpeg mts mxf ogv ts webm wmv
  aac aiff amr flac m4a mp3 ogg opus wav`);

export const COMPASS_POINTS = words(
  'center north south east west north_east north_west south_east south_west',
);

/** Gravities that are not compass points. Those after `ocr_text` are objects that an add-on detects. */
export const FOCAL_GRAVITIES = words(`
  auto xy_center face faces body custom liquid adv_face adv_faces adv_eyes clipping_path region track_person
  ocr_text aeroplane airplane apple backpack banana bear bed bench bicycle bird boat book bottle bowl bus cake car
  cat chair clock cow cup dog dress elephant giraffe handbag hat horse laptop microwave motorbike person pizza
  refrigerator sheep shirt shoe sink skateboard sofa suitcase train truck umbrella vase zebra
  diningtable pottedplant tvmonitor`);

/** The CSS names, then the few that Cloudinary adds. */
export const COLOR_NAMES = words(`
  aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
  burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
  darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid darkred
  darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet deeppink
  deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro ghostwhite gold
  goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki lavender lavenderblush
  lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey
  lightpink lightsalmon lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow
  lime limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple mediumseagreen
  mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue mintcream mistyrose moccasin
  navajowhite navy oldlace olive olivedrab orange orangered orchid palegoldenrod palegreen paleturquoise
  palevioletred papayawhip peachpuff peru pink plum powderblue purple rebeccapurple red rosybrown royalblue
  saddlebrown salmon sandybrown seagreen seashell sienna silver skyblue slateblue slategray slategrey snow
  springgreen steelblue tan teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen
  transparent none opaque fractal lightgoldenrod lightslateblue mediumforestgreen mediumgoldenrod navyblue
  violetred`);
