formatVersion: 1
superseded:
  issued: 2016-12-06
