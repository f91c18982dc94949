const PICTURES = "png jpg jpeg gif webp avif bmp svg tif tiff heic heif jxl psd";
const RECORDINGS = "mp3 wav m4a ogg oga opus flac aac 3gp mp4 m4v webm ogv mov mkv avi";
const DOCUMENTS = "pdf epub mobi djvu doc docx odt rtf pages xls xlsx ods numbers csv tsv ppt pptx odp";

/** File extensions of images, audio, video and documents, in lowercase and without the dot. */
export const MEDIA_AND_DOCUMENTS = new Set(`${PICTURES} ${RECORDINGS} ${DOCUMENTS}`.split(" "));
