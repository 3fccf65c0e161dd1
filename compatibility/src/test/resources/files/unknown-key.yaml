noSuchKey: true
