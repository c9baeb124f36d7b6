import 'image-slider-element';
import 'image-slider-element/style.css';
