@param String title
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Boveda</title>
<link rel="stylesheet" href="/portal.css">
<link rel="stylesheet" href="/forms.css">
<script src="/forms.js" defer></script>
<link rel="icon" href="/icon.svg">
