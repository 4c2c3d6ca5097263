// Findings that are real bugs of a server. Each has been confirmed without the product.
export const KNOWN_BUGS = {
  'verdaccio@6.1.6': [
    // A download is piped into the response, and nothing closes the tarball when the client leaves. To see it,
    // abort downloads of a large one and list /proc/PID/fd.
    /^GET \S+\/-\/\S+\.tgz ended with a file still open .*\n.*\n.*fs\.open\('.*\.tgz', 'r'/,
  ],
};
