# Click in the URL, and run URL: Decode Component.
curl "https://$HOST/find?q=under%20%245&page=2"
